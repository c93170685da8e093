// A constant permutation applied to three floats, and the same by hand. test_images.py compares
// their sizes.

#include <twisted/twisted.hpp>

using axes = std::array<float, 3>;
struct sample {
  float x, y, z;
};
constexpr twisted::signed_permutation mounting{1, -3, 2};

axes value_by_library(axes v) { return twisted::apply(mounting, v); }
axes value_by_hand(axes v) { return {v[0], -v[2], v[1]}; }

void record_by_library(const sample& in, sample& out) { out = twisted::apply(mounting, in); }
void record_by_hand(const sample& in, sample& out) { out = {in.x, -in.z, in.y}; }

void in_place_by_library(axes& v) { twisted::apply(mounting, std::span{v}); }
void in_place_by_hand(axes& v) { v = {v[0], -v[2], v[1]}; }

void memory_by_library(const axes& in, axes& out) { out = twisted::apply(mounting, in); }
void memory_by_hand(const axes& in, axes& out) { out = {in[0], -in[2], in[1]}; }
