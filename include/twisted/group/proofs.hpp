#include <twisted/compile_time/proofs.hpp>
