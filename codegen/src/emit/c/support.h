/* What every chip's header shares. */
#ifndef BMS_REG_SUPPORT_1
#define BMS_REG_SUPPORT_1

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#define BMS_REG_INLINE static inline __attribute__((__unused__))
#else
#define BMS_REG_INLINE static inline
#endif

/* Unless it is BMS_REG_OK, a function has changed nothing behind its pointers. */
typedef enum {
    BMS_REG_OK = 0,
    /* The chip has no new result. */
    BMS_REG_NOT_READY = 1,
    /* The chip marks the result as invalid. */
    BMS_REG_INVALID = 2,
    /* The input is at or beyond the top or the bottom of the converter's range. */
    BMS_REG_CLAMPED_HIGH = 3,
    BMS_REG_CLAMPED_LOW = 4,
    /* The datasheet forbids this code, or gives it no meaning. */
    BMS_REG_PROHIBITED = 5,
    /* An argument does not fit its field, or the board's value gives no sensible result. */
    BMS_REG_OUT_OF_RANGE = 6
} bms_reg_status;

/* Which code a value between two codes gets. */
typedef enum {
    BMS_REG_ROUND_DOWN = 0,
    BMS_REG_ROUND_UP = 1,
    /* The lower one on a tie. */
    BMS_REG_ROUND_NEAREST = 2
} bms_reg_rounding;

/* The rest of this part serves the functions further down, and is not for programs to call. */

/* From two's complement, which a cast would leave to the compiler. */
BMS_REG_INLINE int64_t bms_reg_signed(uint64_t bits)
{
    return bits >> 63 != 0 ? -(int64_t)~bits - 1 : (int64_t)bits;
}

BMS_REG_INLINE int32_t bms_reg_signed32(uint32_t bits)
{
    return bits >> 31 != 0 ? -(int32_t)~bits - 1 : (int32_t)bits;
}

/* Whether the value above the target is the one to take. */
BMS_REG_INLINE bool bms_reg_takes_upper(bms_reg_rounding rounding, int64_t below, int64_t target,
                                        int64_t above)
{
    uint64_t up = (uint64_t)above - (uint64_t)target, down = (uint64_t)target - (uint64_t)below;
    return rounding == BMS_REG_ROUND_UP || (rounding == BMS_REG_ROUND_NEAREST && up < down);
}

/* A code's rank is the code with its sign bit flipped. These ranks are not on the line. */
typedef struct {
    uint32_t first, last;
    bms_reg_status status;
    int64_t value;
} bms_reg_exception;

typedef struct {
    uint32_t sign, last;
    int64_t min, max;
    /* Null where only the exceptions have values. */
    int64_t (*line)(uint32_t rank);
    bool falls;
    const bms_reg_exception *exceptions;
    size_t count;
} bms_reg_scale;

BMS_REG_INLINE const bms_reg_exception *bms_reg_exception_at(const bms_reg_scale *scale,
                                                             uint32_t rank)
{
    for (size_t i = 0; i < scale->count; i++) {
        if (scale->exceptions[i].first <= rank && rank <= scale->exceptions[i].last) {
            return &scale->exceptions[i];
        }
    }
    return NULL;
}

BMS_REG_INLINE bms_reg_status bms_reg_decode(const bms_reg_scale *scale, uint32_t code,
                                             int64_t *value)
{
    const bms_reg_exception *exception = bms_reg_exception_at(scale, code ^ scale->sign);
    if (exception != NULL) {
        *value = exception->value;
        return exception->status;
    }
    if (scale->line == NULL) {
        return BMS_REG_PROHIBITED;
    }
    *value = scale->line(code ^ scale->sign);
    return BMS_REG_OK;
}

typedef struct {
    bool is_found;
    uint32_t rank;
    int64_t value;
} bms_reg_candidate;

BMS_REG_INLINE bool bms_reg_is_on_side(int64_t value, int64_t target, bool above)
{
    return above ? value >= target : value <= target;
}

/* Finds the rank bit by bit, from the end of the line that lies on the wanted side. */
BMS_REG_INLINE bms_reg_candidate bms_reg_closest_on_line(const bms_reg_scale *scale, int64_t target,
                                                         bool above)
{
    bool from_top = above != scale->falls;
    bms_reg_candidate best = {false, from_top ? scale->last : 0, 0};
    const bms_reg_exception *exception;
    if (scale->line == NULL) {
        return best;
    }
    for (uint32_t bit = scale->last ^ (scale->last >> 1); bit != 0; bit >>= 1) {
        if (bms_reg_is_on_side(scale->line(best.rank ^ bit), target, above)) {
            best.rank ^= bit;
        }
    }
    while ((exception = bms_reg_exception_at(scale, best.rank)) != NULL) {
        if (from_top ? exception->last == scale->last : exception->first == 0) {
            return best;
        }
        best.rank = from_top ? exception->last + 1 : exception->first - 1;
    }
    best.value = scale->line(best.rank);
    best.is_found = bms_reg_is_on_side(best.value, target, above);
    return best;
}

/* On a tie the line wins, since saturating codes repeat its last value. */
BMS_REG_INLINE bms_reg_candidate bms_reg_closest(const bms_reg_scale *scale, int64_t target,
                                                 bool above)
{
    bms_reg_candidate best = bms_reg_closest_on_line(scale, target, above);
    for (size_t i = 0; i < scale->count; i++) {
        const bms_reg_exception *it = &scale->exceptions[i];
        if (it->status == BMS_REG_OK && bms_reg_is_on_side(it->value, target, above)
            && !(best.is_found && bms_reg_is_on_side(it->value, best.value, above))) {
            best.is_found = true;
            best.rank = it->first;
            best.value = it->value;
        }
    }
    return best;
}

BMS_REG_INLINE bms_reg_status bms_reg_encode(const bms_reg_scale *scale, int64_t value,
                                             bms_reg_rounding rounding, uint32_t *code)
{
    bms_reg_candidate found;
    if (value < scale->min || value > scale->max) {
        return BMS_REG_OUT_OF_RANGE;
    }
    found = bms_reg_closest(scale, value, rounding == BMS_REG_ROUND_UP);
    if (rounding == BMS_REG_ROUND_NEAREST && found.is_found) {
        bms_reg_candidate above = bms_reg_closest(scale, value, true);
        if (above.is_found && bms_reg_takes_upper(rounding, found.value, value, above.value)) {
            found = above;
        }
    }
    *code = found.rank ^ scale->sign;
    return found.is_found ? BMS_REG_OK : BMS_REG_OUT_OF_RANGE;
}

/* 192 bits in two's complement, lowest word first. No fraction of a description overflows them. */
typedef struct {
    uint32_t words[6];
} bms_reg_wide;

BMS_REG_INLINE bms_reg_wide bms_reg_widen(uint64_t bits, bool is_negative)
{
    uint32_t rest = is_negative ? UINT32_MAX : 0;
    bms_reg_wide wide = {{(uint32_t)bits, (uint32_t)(bits >> 32), rest, rest, rest, rest}};
    return wide;
}

/* sum + a * b */
BMS_REG_INLINE bms_reg_wide bms_reg_add_product(bms_reg_wide sum, bms_reg_wide a, bms_reg_wide b)
{
    for (int i = 0; i < 6; i++) {
        uint64_t carry = 0;
        for (int j = 0; b.words[i] != 0 && i + j < 6; j++) {
            carry += (uint64_t)b.words[i] * a.words[j] + sum.words[i + j];
            sum.words[i + j] = (uint32_t)carry;
            carry >>= 32;
        }
    }
    return sum;
}

BMS_REG_INLINE bool bms_reg_bit(const bms_reg_wide *wide, unsigned bit)
{
    return bit < 192 && (wide->words[bit / 32] >> bit % 32 & 1) != 0;
}

/* The 64 bits from one bit up. */
BMS_REG_INLINE uint64_t bms_reg_bits_from(bms_reg_wide wide, unsigned lowest)
{
    uint64_t bits = 0;
    for (unsigned i = 64; i > 0; i--) {
        bits = bits << 1 | (bms_reg_bit(&wide, lowest + i - 1) ? 1u : 0u);
    }
    return bits;
}

BMS_REG_INLINE bms_reg_wide bms_reg_magnitude(bms_reg_wide wide)
{
    bms_reg_wide minus_one = bms_reg_widen(UINT64_MAX, true);
    return bms_reg_bit(&wide, 191) ? bms_reg_add_product(bms_reg_widen(0, false), wide, minus_one)
                                   : wide;
}

BMS_REG_INLINE bool bms_reg_is_below(const bms_reg_wide *a, const bms_reg_wide *b)
{
    int i = 5;
    while (i > 0 && a->words[i] == b->words[i]) {
        i--;
    }
    return a->words[i] < b->words[i];
}

/* The nearest integer to a / b, and the upper one on a tie. False where 64 bits do not hold it. */
BMS_REG_INLINE bool bms_reg_divide(bms_reg_wide a, bms_reg_wide b, uint64_t *quotient)
{
    bms_reg_wide most = bms_reg_widen(UINT64_MAX, false), two = bms_reg_widen(2, false);
    bms_reg_wide rest = bms_reg_widen(0, false), minus_one = bms_reg_widen(UINT64_MAX, true);
    *quotient = 0;
    if (!bms_reg_is_below(&rest, &b)) {
        return false;
    }
    if (bms_reg_is_below(&a, &most) && bms_reg_is_below(&b, &most)) {
        uint64_t top = (uint64_t)a.words[1] << 32 | a.words[0];
        uint64_t bottom = (uint64_t)b.words[1] << 32 | b.words[0];
        *quotient = top / bottom + (top % bottom >= bottom - top % bottom ? 1u : 0u);
        return true;
    }
    for (unsigned bit = 192; bit > 0; bit--) {
        if (*quotient >> 63 != 0) {
            return false;
        }
        rest = bms_reg_add_product(bms_reg_widen(bms_reg_bit(&a, bit - 1), false), rest, two);
        *quotient <<= 1;
        if (!bms_reg_is_below(&rest, &b)) {
            rest = bms_reg_add_product(rest, minus_one, b);
            *quotient |= 1;
        }
    }
    rest = bms_reg_add_product(bms_reg_widen(0, false), rest, two);
    return bms_reg_is_below(&rest, &b) || ++*quotient != 0;
}

/* Some ranks, whose value with the board's value p is, by the step of their scale:
 * '+': (base + slope * rank + weight * p) / divisor
 * '*': (base + slope * rank) * p / divisor
 * '/': (base + slope * rank) / (divisor * p) */
typedef struct {
    uint32_t first, last;
    bms_reg_status status;
    bms_reg_wide base, slope, weight, divisor;
} bms_reg_piece;

typedef struct {
    uint32_t sign;
    char step;
    int64_t min, max;
    const bms_reg_piece *pieces;
    size_t count;
} bms_reg_board_scale;

/* 0 for a value in the scale's range, and -1 or 1 for one that lies below or above it. */
BMS_REG_INLINE int bms_reg_board_at(const bms_reg_board_scale *scale, const bms_reg_piece *piece,
                                    uint32_t rank, bms_reg_wide board, int64_t *value)
{
    bms_reg_wide top = bms_reg_add_product(piece->base, piece->slope, bms_reg_widen(rank, false));
    bms_reg_wide bottom = piece->divisor, zero = bms_reg_widen(0, false);
    uint64_t size;
    bool is_negative;
    if (scale->step == '+') {
        top = bms_reg_add_product(top, piece->weight, board);
    } else if (scale->step == '*') {
        top = bms_reg_add_product(zero, top, board);
    } else {
        bottom = bms_reg_add_product(zero, bottom, board);
    }
    is_negative = bms_reg_bit(&top, 191) != bms_reg_bit(&bottom, 191);
    if (!bms_reg_divide(bms_reg_magnitude(top), bms_reg_magnitude(bottom), &size)
        || size > (uint64_t)INT64_MAX + (is_negative ? 1u : 0u)) {
        return is_negative ? -1 : 1;
    }
    *value = bms_reg_signed(is_negative ? 0 - size : size);
    return *value < scale->min ? -1 : *value > scale->max ? 1 : 0;
}

BMS_REG_INLINE bms_reg_status bms_reg_board_decode(const bms_reg_board_scale *scale, uint32_t code,
                                                   bms_reg_wide board, int64_t *value)
{
    uint32_t rank = code ^ scale->sign;
    for (size_t i = 0; i < scale->count; i++) {
        const bms_reg_piece *piece = &scale->pieces[i];
        if (rank < piece->first || rank > piece->last) {
            continue;
        }
        if (piece->status != BMS_REG_OK) {
            return piece->status;
        }
        return bms_reg_board_at(scale, piece, rank, board, value) == 0 ? BMS_REG_OK
                                                                       : BMS_REG_OUT_OF_RANGE;
    }
    return BMS_REG_PROHIBITED;
}

/* Narrows ends[0] and ends[1] to the neighbouring ranks around the target, or closest to it. */
BMS_REG_INLINE void bms_reg_bracket(const bms_reg_board_scale *scale, const bms_reg_piece *piece,
                                    bms_reg_wide board, int64_t target, uint32_t ends[2])
{
    int64_t low = 0, high = 0;
    int low_side = bms_reg_board_at(scale, piece, ends[0], board, &low);
    int high_side = bms_reg_board_at(scale, piece, ends[1], board, &high);
    bool rises = low_side != high_side ? low_side < high_side : low <= high;
    while (ends[1] - ends[0] > 1) {
        uint32_t middle = ends[0] + (ends[1] - ends[0]) / 2;
        int64_t value = 0;
        int side = bms_reg_board_at(scale, piece, middle, board, &value);
        ends[(side < 0 || (side == 0 && value <= target)) == rises ? 0 : 1] = middle;
    }
}

BMS_REG_INLINE bms_reg_status bms_reg_board_encode(const bms_reg_board_scale *scale, int64_t target,
                                                   bms_reg_wide board, bms_reg_rounding rounding,
                                                   uint32_t *code)
{
    bms_reg_candidate below = {false, 0, 0}, above = {false, 0, 0};
    for (size_t i = 0; i < scale->count; i++) {
        const bms_reg_piece *piece = &scale->pieces[i];
        uint32_t ends[2] = {piece->first, piece->last};
        if (piece->status != BMS_REG_OK) {
            continue;
        }
        bms_reg_bracket(scale, piece, board, target, ends);
        for (int end = 0; end < 2; end++) {
            bms_reg_candidate it = {true, ends[end], 0};
            if (bms_reg_board_at(scale, piece, it.rank, board, &it.value) != 0) {
                continue;
            }
            if (it.value <= target && !(below.is_found && below.value >= it.value)) {
                below = it;
            }
            if (it.value >= target && !(above.is_found && above.value <= it.value)) {
                above = it;
            }
        }
    }
    if (!below.is_found || !above.is_found) {
        return BMS_REG_OUT_OF_RANGE;
    }
    *code = bms_reg_takes_upper(rounding, below.value, target, above.value) ? above.rank : below.rank;
    *code ^= scale->sign;
    return BMS_REG_OK;
}

#endif
