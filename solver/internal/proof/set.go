package proof

import (
	"iter"
	"math/bits"
)

// set holds small numbers, such as technicians. Sets that meet have the same size.
type set []uint64

func newSet(size int, members ...int) set {
	s := make(set, (size+63)/64)
	for _, member := range members {
		s.add(member)
	}
	return s
}

func (s set) has(i int) bool { return s[i/64]>>(i%64)&1 != 0 }
func (s set) add(i int)      { s[i/64] |= 1 << (i % 64) }
func (s set) remove(i int)   { s[i/64] &^= 1 << (i % 64) }
func (s set) count() int     { return s.shared(s) }

func (s set) shared(other set) int {
	count := 0
	for i, word := range s {
		count += bits.OnesCount64(word & other[i])
	}
	return count
}

func (s set) addAll(other set) {
	for i := range s {
		s[i] |= other[i]
	}
}

func (s set) removeAll(other set) {
	for i := range s {
		s[i] &^= other[i]
	}
}

func (s set) keepOnly(other set) {
	for i := range s {
		s[i] &= other[i]
	}
}

// outside finds a member that the other set lacks.
func (s set) outside(other set) (member int, found bool) {
	for i, word := range s {
		if rest := word &^ other[i]; rest != 0 {
			return i*64 + bits.TrailingZeros64(rest), true
		}
	}
	return 0, false
}

func (s set) within(other set) bool {
	_, found := s.outside(other)
	return !found
}

func (s set) members() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
