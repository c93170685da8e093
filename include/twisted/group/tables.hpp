#include <twisted/compile_time/group_tables.hpp>
