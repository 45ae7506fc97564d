// The passes of watch_passes.hpp in AVX-512 instructions, sixteen clauses or eight literals at a
// time. This is the only file with intrinsics, and the algorithm can be understood without it.
#pragma once

#include "solver/watch_passes.hpp"

#if defined(__x86_64__)
#include <immintrin.h>

#include <algorithm>
#include <cstring>
#endif

namespace satmems::cdcl {

/// A look-up costs one permute for each 512 variables, so it does not pay for large formulas.
inline constexpr std::size_t avx512_max_variables = 4095;

#if defined(__x86_64__)

// Only functions marked so may use these instructions, and only after machine_has_avx512().
#define SATMEMS_AVX512 [[gnu::target("avx512f,avx512bw,bmi,bmi2,popcnt")]]

inline bool machine_has_avx512() {
  return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw") &&
         __builtin_cpu_supports("bmi2");
}

/// Keeps the literals that are false above level 0 as a set of bits, in which a permute looks up
/// sixteen at once. The set may lack the literals that became false last. That is exact, because
/// propagation tests again whatever a pass has failed to rule out. Lives for one propagation.
class Avx512Passes {
 public:
  SATMEMS_AVX512 explicit Avx512Passes(const Trail& trail)
      : portable_(trail), trail_(trail), caught_up_(trail.size()) {
    constexpr std::size_t step = 64;
    const std::size_t literals = 2 * trail.variable_count() + 2;
    pages_ = (literals + page_bits - 1) / page_bits;
    for (std::size_t l = 0; l < pages_ * page_bits; l += step) {
      const std::size_t start = std::min(l, literals);
      const __mmask64 present = _bzhi_u64(~0ULL, std::min(literals - start, step));
      const __m512i values = _mm512_maskz_loadu_epi8(present, trail.values() + start);
      const std::uint64_t is_false = _mm512_mask_testn_epi8_mask(present, values, values);
      std::memcpy(&false_[l / word_bits], &is_false, sizeof is_false);
    }
  }

  bool is_true(Lit l) const { return portable_.is_true(l); }

  SATMEMS_AVX512 SiftCounts sift(std::span<const ClauseRef> stretch, Lit falsified,
                                 ClauseTable clauses, Sifted& sifted) {
    catch_up();
    // A gather takes as long for one clause as for sixteen.
    if (stretch.size() < lanes / 2) return portable_.sift(stretch, falsified, clauses, sifted);

    const Lit* const firsts = clauses.watched(ClauseRef::none).data();
    const __m512i all_falsified = in_every_lane(code(falsified));
    SiftCounts counts;
    for (std::size_t end = stretch.size(), begin = 0; end > 0; end = begin) {
      begin = end - std::min(end, lanes);
      const __mmask16 present = first_lanes(end - begin);
      const __m512i refs = _mm512_maskz_loadu_epi32(present, &stretch[begin]);
      const __m512i first = gather(_mm512_setzero_si512(), present, refs, firsts);
      _mm512_mask_storeu_epi32(&sifted.mismatches[begin], present,
                               _mm512_xor_si512(first, all_falsified));

      const __mmask16 swapped = _mm512_cmpeq_epi32_mask(first, all_falsified);
      const __m512i other = gather(first, swapped, refs, firsts + 1);
      for (unsigned rest = swapped; rest != 0; rest &= rest - 1) {  // quicker than two scatters
        Watched& watched = clauses.watched(stretch[begin + std::countr_zero(rest)]);
        std::swap(watched[0], watched[1]);
      }
      counts.swapped += std::popcount(swapped);

      const __mmask16 unsatisfied = present & not_in_set(_mm512_xor_si512(other, in_every_lane(1)));
      _mm512_storeu_si512(&sifted.unsatisfied[counts.unsatisfied],
                          places_descending(begin, unsatisfied));
      counts.unsatisfied += std::popcount(unsatisfied);
    }
    return counts;
  }

  SATMEMS_AVX512 Scan scan(const Lit* body) const {
    constexpr std::size_t width = 8;  // sixteen would nearly always touch a second cache line
    for (std::size_t passed = 0;; passed += width) {
      const __m256i literals = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(body + passed));
      const unsigned stops = not_in_set(_mm512_castsi256_si512(literals)) & first_lanes(width);
      if (stops == 0) continue;
      passed += std::countr_zero(stops);
      return {.passed = passed, .usable = !trail_.is_false(body[passed])};
    }
  }

  SATMEMS_AVX512 static std::size_t close_gaps(std::span<ClauseRef> list) {
    std::size_t kept = 0;
    for (std::size_t place = 0; place < list.size(); place += lanes) {
      const __m512i refs = _mm512_maskz_loadu_epi32(first_lanes(list.size() - place), &list[place]);
      const __mmask16 staying = _mm512_test_epi32_mask(refs, refs);
      const std::size_t count = std::popcount(staying);
      _mm512_mask_storeu_epi32(&list[kept], first_lanes(count),
                               _mm512_mask_compress_epi32(refs, staying, refs));
      kept += count;
    }
    return kept;
  }

 private:
  static constexpr std::size_t lanes = 16;
  static constexpr std::size_t word_bits = 32;
  static constexpr std::size_t page_bits = 2 * lanes * word_bits;  // what one permute can reach
  static constexpr __mmask16 all = 0xffff;

  SATMEMS_AVX512 static __mmask16 first_lanes(std::size_t count) {
    return static_cast<__mmask16>(_bzhi_u32(all, std::min(count, lanes)));
  }

  SATMEMS_AVX512 static __m512i in_every_lane(std::size_t number) {
    return _mm512_set1_epi32(static_cast<int>(number));
  }

  /// One watch of each wanted clause: `base` points to that watch of clause 0.
  SATMEMS_AVX512 static __m512i gather(__m512i otherwise, __mmask16 wanted, __m512i refs,
                                       const Lit* base) {
    return _mm512_mask_i32gather_epi32(otherwise, wanted, refs, base, sizeof(Watched));
  }

  /// `begin` plus the number of each chosen lane, the highest first.
  SATMEMS_AVX512 static __m512i places_descending(std::size_t begin, __mmask16 chosen) {
    const __m512i numbers = _mm512_set_epi32(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
    const __m512i ascending = _mm512_mask_compress_epi32(numbers, chosen, numbers);
    const __m512i reversal = _mm512_sub_epi32(in_every_lane(std::popcount(chosen) - 1), numbers);
    return _mm512_add_epi32(in_every_lane(begin),
                            _mm512_maskz_permutexvar_epi32(all, reversal, ascending));
  }

  void catch_up() {
    if (trail_.level() == 0) return;
    for (; caught_up_ < trail_.size(); ++caught_up_) {
      const std::uint32_t l = code(~trail_[caught_up_]);
      false_[l / word_bits] |= 1U << l % word_bits;
    }
  }

  /// For each lane, takes the word that has its literal's bit, and rotates that bit to the bottom.
  SATMEMS_AVX512 __mmask16 not_in_set(__m512i literals) const {
    const __m512i word_numbers = _mm512_maskz_srli_epi32(all, literals, 5);
    __m512i words = words_of_page(0, word_numbers);
    for (std::size_t page = 1; page < pages_; ++page) {
      const __m512i page_start = in_every_lane(page * page_bits);
      words = _mm512_mask_mov_epi32(words, _mm512_cmpge_epi32_mask(literals, page_start),
                                    words_of_page(page, word_numbers));
    }
    return _mm512_testn_epi32_mask(_mm512_maskz_rorv_epi32(all, words, literals), in_every_lane(1));
  }

  SATMEMS_AVX512 __m512i words_of_page(std::size_t page, __m512i word_numbers) const {
    const std::uint32_t* const words = &false_[page * page_bits / word_bits];
    return _mm512_permutex2var_epi32(_mm512_load_si512(words), word_numbers,
                                     _mm512_load_si512(words + lanes));
  }

  alignas(64) std::array<std::uint32_t, (2 * avx512_max_variables + 2) / word_bits> false_;
  PortablePasses portable_;
  const Trail& trail_;
  std::size_t caught_up_;
  std::size_t pages_;
};

/// Calls work(passes), compiling all of it for AVX-512 so that the passes can be inlined.
SATMEMS_AVX512 [[gnu::flatten, gnu::noinline]] void with_avx512_passes(const Trail& trail,
                                                                       auto work) {
  Avx512Passes passes(trail);
  work(passes);
}

#undef SATMEMS_AVX512
#else

inline bool machine_has_avx512() {
  return false;
}

void with_avx512_passes(const Trail& trail, auto work) {
  PortablePasses passes(trail);
  work(passes);
}

#endif

}  // namespace satmems::cdcl
