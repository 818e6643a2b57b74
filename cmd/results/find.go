package main

import "slices"

// These look up what the claims name. To name what no study has is a fault in a claim, and panics.

func (all studies) named(name string) *study {
	return all[slices.IndexFunc(all, func(st *study) bool { return st.name == name })]
}

// of returns the series of a method, by its label.
func (st *study) of(method string) []*series {
	return slices.DeleteFunc(slices.Clone(st.series), func(s *series) bool { return s.label() != method })
}

func (st *study) on(method, network string) *series {
	own := st.of(method)
	return own[slices.IndexFunc(own, func(s *series) bool { return s.network == network })]
}

// at returns a method's series at one value of a sweep.
func (st *study) at(method string, value float64) *series {
	own := st.of(method)
	return own[slices.IndexFunc(own, func(s *series) bool { return s.values[0] == value })]
}

// pooled returns a figure of all the runs of a method.
func (st *study) pooled(method, figure string) (pooled sample) {
	for _, s := range st.of(method) {
		pooled.values, pooled.from = append(pooled.values, s.sample(figure, 0).values...), append(pooled.from, s)
	}
	return pooled
}
