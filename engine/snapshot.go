package engine

import (
	"slices"

	"larkspur/engine/internal/search"
	"larkspur/graph"
)

// Individual is a copy of one member of a population.
type Individual struct {
	// Score is under the run's objective.
	Modularity, Score float64
	// Partition is numbered from 0, largest community first.
	Partition graph.Partition
	// Genome is the LAR genome, or nil where the method has none.
	Genome []int32
}

// Qualities returns the score of each individual, best first. A method
// without a population has one individual: the partition that it stands at.
func (r *Run) Qualities() []float64 {
	population := r.population()
	if population == nil {
		_, value := r.current()
		return []float64{r.objective.score(value)}
	}
	scores := slices.Clone(population.Qualities())
	for rank, value := range scores {
		scores[rank] = r.objective.score(value)
	}
	return scores
}

// Individual returns the individual at a rank of Qualities, if there is one.
// Looking never changes the run.
func (r *Run) Individual(rank int) (Individual, bool) {
	qualities := r.Qualities()
	if rank < 0 || rank >= len(qualities) {
		return Individual{}, false
	}
	individual := Individual{Modularity: qualities[rank], Score: qualities[rank]}
	population := r.population()
	if population == nil {
		partition, _ := r.current()
		individual.Partition = partition.Canonical()
	} else {
		individual.Partition = population.Partition(rank).Canonical()
	}
	if r.objective.Name != search.Modularity {
		individual.Modularity = r.graph.Modularity(individual.Partition, 1)
	}
	if genomes, has := population.(search.Genomes); has {
		individual.Genome = slices.Clone(genomes.Genome(rank))
	}
	return individual, true
}

// Diversity returns how far the population is from its best individual: the
// mean share of edges that are cut in one and not in the other. It looks at up
// to 8 individuals spread over the ranks and about 4,000 edges, so that its
// cost does not grow with the run.
func (r *Run) Diversity() float64 {
	const individuals, edges = 8, 4000
	population := r.population()
	if population == nil {
		return 0
	}
	others := len(population.Qualities()) - 1
	best := slices.Clone(population.Partition(0))
	offsets, targets, _ := r.graph.Rows()
	stride, looked := len(targets)/edges+1, min(individuals, others)
	differing, compared := 0, 0
	for i := 1; i <= looked; i++ {
		other, node := population.Partition(i*others/looked), 0
		for k := 0; k < len(targets); k += stride {
			for int(offsets[node+1]) <= k {
				node++
			}
			if (best[node] == best[targets[k]]) != (other[node] == other[targets[k]]) {
				differing++
			}
			compared++
		}
	}
	return float64(differing) / float64(max(compared, 1))
}

// population is nil after an interruption, which may have left it half changed.
func (r *Run) population() search.Population {
	if population, has := r.search.(search.Population); has && !r.interrupted.Load() {
		return population
	}
	return nil
}

func (r *Run) current() (graph.Partition, float64) {
	if wanderer, is := r.search.(search.Wanderer); is && !r.Done() {
		return wanderer.Current()
	}
	return r.best, r.value
}
