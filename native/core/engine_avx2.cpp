// The core for x86-64 processors with AVX2 and fused multiply-add.
#include "core/engine.hpp"

#ifdef ARGON_NE_HAS_AVX2

// Whatever both engines share must come before the pragma: the linker keeps one copy of it.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <immintrin.h>
#include <initializer_list>
#include <iterator>
#include <limits>
#include <type_traits>

#include "core/tables.hpp"

#if defined(__clang__)
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#elif defined(__GNUC__)
#pragma GCC target("avx2,fma")
#endif

#define ARGON_NE_AVX2
#include "core/entry_points.hpp"

#if defined(__clang__)
#pragma clang attribute pop
#endif

const argon_ne::Engine argon_ne::avx2_engine = avx2::ENTRY_POINTS;

#endif
