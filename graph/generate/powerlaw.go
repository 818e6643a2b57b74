package generate

import (
	"math/rand/v2"
	"sort"

	"larkspur/internal/portable"
)

// powerLaw draws whole numbers k with a chance in proportion to k^−exponent.
type powerLaw struct {
	highest int
	// sums[i] is the weight of the numbers from highest down to highest−i.
	sums []float64
}

// newPowerLaw reaches down from highest to lowest, or until its mean has come
// down to the given one; the last number then has only part of its weight. It
// also returns the mean that it has.
func newPowerLaw(exponent float64, lowest, highest int, mean float64) (powerLaw, float64) {
	law, sum, moment := powerLaw{highest: highest}, 0.0, 0.0
	for number := highest; number >= lowest; number-- {
		k := float64(number)
		weight := portable.Pow(k, -exponent)
		if k < mean {
			if needed := (moment - float64(mean*sum)) / (mean - k); needed <= weight {
				law.sums = append(law.sums, sum+max(needed, 0))
				return law, mean
			}
		}
		sum, moment = sum+weight, moment+float64(weight*k)
		law.sums = append(law.sums, sum)
	}
	return law, moment / sum
}

func (l powerLaw) draw(rng *rand.Rand) int {
	return l.highest - sort.SearchFloat64s(l.sums, rng.Float64()*l.sums[len(l.sums)-1])
}
