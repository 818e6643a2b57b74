package lar_test

import (
	"fmt"

	"larkspur/engine/lar"
)

func Example() {
	// Nodes 0 and 1 point to each other, as do 3 and 4. Node 2 hangs on node 1.
	genome := lar.Genome{1, 0, 1, 4, 3}
	fmt.Println(genome.Decode(), "marginal:", genome.Marginal())

	// Turning a marginal gene moves its node and no other.
	genome[2] = 3
	fmt.Println(genome.Decode())
	// Output:
	// [0 0 0 1 1] marginal: [2]
	// [0 0 1 1 1]
}
