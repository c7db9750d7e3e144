package squeeze

import "math/bits"

// random is a multiply-and-fold generator. The library's are several times
// slower here, because their calls are not inlined.
type random uint64

func (r *random) next() uint64 {
	*r += 0x9e3779b97f4a7c15
	high, low := bits.Mul64(uint64(*r), uint64(*r)^0xd1b54a32d192ed03)
	return high ^ low
}

// below draws from 0 to limit-1.
func (r *random) below(limit int) int {
	drawn, _ := bits.Mul64(r.next(), uint64(limit))
	return int(drawn)
}

// percent is true so many times in a hundred.
func (r *random) percent(chance int) bool { return r.below(100) < chance }

func (r *random) fraction() float64 { return float64(r.next()>>11) / (1 << 53) }

func (r *random) among(list []int) int { return list[r.below(len(list))] }

// scatter gives a well-spread number that depends on its argument alone.
func scatter(number uint64) uint64 {
	r := random(number)
	r = random(r.next())
	return r.next()
}
