package format_test

import (
	"errors"
	"fmt"
	"log"
	"os"

	"larkspur/graph"
	"larkspur/graph/format"
)

func ExampleRead() {
	network, err := format.Read([]byte("Von;Nach;Gewicht\nann;bob;2,5\nbob;cat;1\ncat;bob;1\n"), "friends.csv", format.Choices{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(network.Reading.Summary)
	// Output: 3 nodes, 2 edges from column "Von" to column "Nach", weights from column "Gewicht", 1 repeated pair merged
}

func ExampleError() {
	data := []byte("source,target,weight\nann,bob,n/a\n")
	_, err := format.Read(data, "", format.Choices{})
	fmt.Println(err)
	if refusal := (*format.Error)(nil); errors.As(err, &refusal) {
		network, _ := format.Read(data, "", refusal.Fixes[0].Choices)
		fmt.Println(network.Reading.Summary)
	}
	// Output:
	// line 2: weight "n/a" is not a number; fix it or choose "ignore weights"
	// 2 nodes, 1 edge from column "source" to column "target", no weights
}

func ExampleWrite() {
	network, err := format.Read([]byte("ann bob\nbob =cat\n"), "", format.Choices{})
	if err != nil {
		log.Fatal(err)
	}
	if err := format.Write(os.Stdout, "csv", format.Document{Graph: network.Graph, Membership: graph.Partition{1, 0, 0}}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// node,community
	// '=cat,1
	// ann,0
	// bob,0
}
