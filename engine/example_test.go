package engine_test

import (
	"context"
	"fmt"

	"larkspur/engine"
	"larkspur/graph/format"
)

func Example() {
	network, err := format.Read([]byte("a b\na c\nb c\nc d\nd e\nd f\ne f\n"), "triangles.txt", format.Choices{})
	if err != nil {
		panic(err)
	}
	result, err := engine.Detect(context.Background(), network.Graph, engine.Defaults())
	if err != nil {
		panic(err)
	}
	fmt.Printf("%v %v Q = %.4f\n", result.Names, result.Membership, result.Modularity)
	// Output: [a b c d e f] [0 0 0 1 1 1] Q = 0.3571
}
