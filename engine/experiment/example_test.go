package experiment_test

import (
	"context"
	"fmt"

	"larkspur/engine/experiment"
)

func Example() {
	e, err := experiment.New(experiment.Spec{
		Kind: "resolution", Methods: []string{"leiden"}, Networks: []string{"ring:cliques=30,size=5"}, Values: []float64{2},
	}, nil)
	if err == nil {
		err = e.Run(context.Background(), 0, nil)
	}
	if err != nil {
		panic(err)
	}
	for _, row := range e.Report().Rows {
		fmt.Println("γ =", row["resolution"], "finds", row["communities"], "communities")
	}
	// Output: γ = 2 finds 30 communities
}
