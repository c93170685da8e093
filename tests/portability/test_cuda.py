"""nvcc, whose front end is neither GCC's nor Clang's. Device code is compiled and read; test_gpu.py runs it."""

import re
from pathlib import Path

from portability.test_gpu import KERNELS, for_the_host, results
from support.scratch import ScratchTest
from support.shell import CXX_FLAGS, ROOT, run

HERE = Path(__file__).parent

# A kernel has no block pattern, so it never takes the branches that lead to these.
BLOCK_PATH = re.compile(r"block|shuffle|store_first")
# This is an empty function object, so nothing is read through its address.
SWAP = re.compile(r"std::ranges::\w+::swap")
# The translation drops the __builtin_ from a built-in's name. These are the ones that nvcc provides.
PROVIDED = {"memcpy", "memset", "unreachable", "fdivide", "popcount", "sizeof"}


def host_names(device_code):
    """The functions and constants that nvcc's C translation of the device code uses but does not declare."""
    code = re.sub(r'^#.*\n|"(?:\\.|[^"\\\n])*"', "", device_code, flags=re.M)
    # What only a constant evaluation reaches has become `if (false)`.
    code = re.sub(r"if \(\(\(__nv_bool\)0\)\) \{\nreturn &\w+; \}", "", code)
    declarations = re.findall(r"^(?:___device__|__global__|typedef|static).*|^enum [^{;]*\{[^}]*|\b(?:struct|enum|union) \w+", code, re.M)
    names = lambda text: set(re.findall(r"(?<![.>\w])(?:(?:_Z|__cxa)\w+|[a-z]\w*(?=\())", text))
    return run("c++filt", "--no-params", *names(code) - names(" ".join(declarations)) - PROVIDED, "end").splitlines()[:-1]


class Host(ScratchTest):
    def build(self, source):
        # nvcc would hand a .cpp file straight to the host's compiler.
        self.assertEqual(run("nvcc", "-x", "cu", *CXX_FLAGS, "-cudart", "static", source, "-o", self.folder / "program"), "")
        return self.folder / "program"

    def test_host_code(self):
        run(self.build(ROOT / "examples/snippets/first.cpp"))
        run(self.build(ROOT / "examples/snippets/cases.cpp"))
        run(self.build(HERE / "third_front_end.cpp"))

    def test_a_false_claim_shows_its_counterexample(self):
        source = self.folder / "false.cpp"
        source.write_text("#include <twisted/twisted.hpp>\n"
                          "static_assert(twisted::assert_for_all<4>([](const auto& p) { return p != twisted::table<4>[383]; }));\n")
        with self.assertRaisesRegex(AssertionError, r"(?s)the predicate is false.*at_rank<383"):
            self.build(source)


class Device(ScratchTest):
    def compile(self, source):
        """Returns the host's names in the device code, and the PTX of each kernel."""
        said = run("nvcc", *CXX_FLAGS, "--expt-relaxed-constexpr", "--keep", "--keep-dir", self.folder, "-c", source, "-o", self.folder / "kernels.o")
        self.assertEqual(said, "")
        kernels = re.findall(r"^\.visible \.entry (\w+)\((.*?)^\}", (self.folder / f"{source.stem}.ptx").read_text(), re.M | re.S)
        return host_names((self.folder / f"{source.stem}.cudafe1.gpu").read_text()), dict(kernels)

    def written(self, body):
        source = self.folder / "written.cu"
        source.write_text(f"#include <twisted/greedy.hpp>\n#include <twisted/meta.hpp>\n#include <twisted/symmetry.hpp>\n{body}\n")
        return source

    def test_every_function_keeps_its_code_and_its_checks(self):
        missing, kernels = self.compile(HERE / "kernels.cu")
        self.assertEqual([name for name in missing if not (BLOCK_PATH.search(name) or SWAP.search(name))], [])
        self.assertEqual(set(kernels), KERNELS)
        for name, code in kernels.items():
            self.assertIn("123456789", code, name)
        for name in "values", "exact_matrix", "nearest_matrix", "text", "traversals", "generators", "actions":
            self.assertIn("trap;", kernels[name], name)

    def test_the_program_that_runs_them_still_builds(self):
        self.assertEqual(set(results(run(for_the_host(self.folder)))), KERNELS)

    def test_a_rank_that_is_always_past_the_end_traps(self):
        _, kernels = self.compile(self.written("""
            extern "C" __global__ void past(int* io) { io[0] = twisted::unrank<3>(48 + threadIdx.x)[0]; }"""))
        self.assertIn("trap;", kernels["past"])

    def test_a_name_of_the_host_would_be_seen(self):
        missing, _ = self.compile(self.written("""
            #include <bit>
            constexpr int lead(int k) { return twisted::table<3>[k][0]; }
            extern "C" __global__ void lost(int* io, char* text) { io[0] = lead(io[1]) + int(std::string_view{text}.size()); }
            extern "C" __global__ void zero(unsigned long* io) { io[0] = std::popcount(io[1]); }"""))
        self.assertRegex(" ".join(missing), r"twisted::table<3")
        self.assertIn("strlen", missing)
        self.assertIn("popcountl", missing)

    def test_a_table_is_a_compile_error(self):
        source = self.written("""
            __device__ int lead(auto f, int k) { return twisted::table_of<3>(f)[k]; }
            __global__ void tables(int* io) {
              io[0] = twisted::table<3>[io[0]][0] + lead([](const auto& p) { return p[0]; }, io[1]);
              constexpr auto act = twisted::on_corners;
              io[1] = twisted::orbits<2, 4>(act).via[io[2]] + twisted::action_table<2, 4>(act)[io[3]][1];
            }""")
        with self.assertRaises(AssertionError) as refusal:
            self.compile(source)
        for name in "table<", "values_of<", "orbit_table<", "rows_of<":
            self.assertRegex(str(refusal.exception), rf'identifier "twisted::(detail::)?{name}.*undefined in device code')

    def test_greedy_is_a_compile_error_unless_it_is_a_constant(self):
        kernel = """
            __global__ void search(int* io) {
              constexpr std::array moves{twisted::twist{0, 2}, twisted::twist{1, 1}, twisted::twist{0, 1}};
              %s auto size = twisted::greedy(twisted::signed_permutation<2>{}, moves, 8, %s).size();
              io[0] = int(size);
            }"""
        self.compile(self.written(kernel % ("constexpr", "8")))
        with self.assertRaisesRegex(AssertionError, "greedy_cannot_run_in_a_kernel"):
            self.compile(self.written(kernel % ("const", "io[0]")))

    def test_with_constant_is_a_compile_error(self):
        with self.assertRaisesRegex(AssertionError, "with_constant_cannot_run_in_a_kernel"):
            self.compile(self.written("""
                __global__ void choose(int* io) { io[0] = twisted::meta::with_constant(twisted::unrank<2>(io[0]), []<auto P>() { return int{P[0]}; }); }"""))
