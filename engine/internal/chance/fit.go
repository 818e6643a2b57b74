package chance

// terms are what a linear fit is made on, or their slopes.
type terms [4]float64

// leastSquares gathers the normal equations of a linear fit.
type leastSquares struct {
	products [len(terms{})]terms
	targets  terms
}

func (l *leastSquares) add(t terms, value float64) {
	for i, x := range t {
		l.targets[i] += float64(x * value)
		for j, y := range t {
			l.products[i][j] += float64(x * y)
		}
	}
}

// solve eliminates term by term. One that the earlier terms explain gets the slope 0.
func (l leastSquares) solve() (slopes terms) {
	const explained = 1e-9
	squares := l.products
	free := func(i int) bool { return l.products[i][i] > explained*squares[i][i] }
	for i := range slopes {
		for j := i + 1; j < len(slopes) && free(i); j++ {
			factor := l.products[j][i] / l.products[i][i]
			l.targets[j] -= float64(factor * l.targets[i])
			for column := range slopes {
				l.products[j][column] -= float64(factor * l.products[i][column])
			}
		}
	}
	for i := len(slopes) - 1; i >= 0; i-- {
		if !free(i) {
			continue
		}
		rest := l.targets[i]
		for j := i + 1; j < len(slopes); j++ {
			rest -= float64(l.products[i][j] * slopes[j])
		}
		slopes[i] = rest / l.products[i][i]
	}
	return slopes
}
