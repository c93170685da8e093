// Runs each kernel of kernels.cu on valid input, and prints all that it leaves in memory.
// nvcc builds it for a GPU. Any other compiler builds the same code for the host.

#if !defined(__CUDACC__)
#define __device__
#define __global__
#define __forceinline__ inline
#endif

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <vector>

#include "kernels.cu"

// Some kernels use a negative symbol as an index.
constexpr std::size_t margin = 32;

void run(const char* name, void (*kernel)(int*), std::vector<int> io) {
  io.resize(100);
  io.insert(io.begin(), margin, 0);
#if defined(__CUDACC__)
  int* device = nullptr;
  const std::size_t bytes = io.size() * sizeof(int);
  cudaMalloc(&device, bytes);
  cudaMemcpy(device, io.data(), bytes, cudaMemcpyHostToDevice);
  kernel<<<1, 1>>>(device + margin);
  cudaMemcpy(io.data(), device, bytes, cudaMemcpyDeviceToHost);
  if (const cudaError_t error = cudaGetLastError(); error != cudaSuccess) {
    std::printf("%s failed: %s\n", name, cudaGetErrorString(error));
    std::exit(1);
  }
  cudaFree(device);
#else
  kernel(io.data() + margin);
#endif
  std::printf("%s", name);
  for (const int value : io) std::printf(" %d", value);
  std::printf("\n");
}

std::vector<int> with_texts(const char* symbols, const char* matrix) {
  std::vector<int> io(100);
  io[0] = int(std::strlen(symbols));
  io[1] = int(std::strlen(matrix));
  std::strcpy(reinterpret_cast<char*>(&io[10]), symbols);
  std::strcpy(reinterpret_cast<char*>(&io[20]), matrix);
  return io;
}

#define RUN(kernel, ...) run(#kernel, ::kernel, {__VA_ARGS__})

// With an argument, it breaks a precondition instead.
int main(int argc, char**) {
  if (argc > 1) RUN(values, 2, 2, 1, 3, 10, 20, 30, 0, 2, 4);
  RUN(values, 2, -3, 1, 3, 10, 20, 30, 0, 2, 4);
  RUN(each_size, 0, 1234567891, 987654321, -5);
  RUN(group, 123456789, 9, 100000007, 300, 7, 8, 8);
  RUN(exact_matrix, 0, -1, 1, 0);
  RUN(nearest_matrix, 1, 9, 0, -9, 1, 0, 0, 1, 9);
  RUN(text, with_texts("+Y-X+Z", "0, 1, 0; -1, 0, 0; 0, 0, 1"));
  RUN(rulers, 3, 2, 4, 3, 7);
  RUN(every_entry, 0);
  RUN(traversals, 5, 900, 4, 4, 3);
  RUN(generators, 100, 6, 2000, 42, 3000, 2, 5, 30);
  RUN(every_order, 7, 11);
  RUN(packed, 22, 5);
  RUN(proofs, 2);
  RUN(cycles, 123456789, 9, 7777777, 5);
  RUN(actions, 3, 5, 1, 5, 2, 1, 4, 3);
  RUN(invariants, 3, -1, 105, 6, 23, 255, 180, 123456789, 6, 2);
  RUN(each_constant, 1, 2, 3, 4, 5);
  RUN(tuples, 17, 99);
}
