package format_test

import (
	"fmt"
	"strings"
	"testing"

	"larkspur/graph/format"
	"larkspur/internal/testkit"
)

var groupCases = []reading{
	{"no header", "ann\tred\nbob\tblue\n", "[[ann red] [bob blue]]"},
	{"numbers", "1 1\n2 1\n3 2\n", "[[1 1] [2 1] [3 2]]"},
	{"a group with one member first", "1 red\n2 blue\n3 blue\n", "[[1 red] [2 blue] [3 blue]]"},
	{"a header", "Name;Team\nann;red\nbob;blue\n", "[[ann red] [bob blue]]"},
	{"an unknown header above numbers", "pupil,house\nann,1\nbob,2\n", "[[ann 1] [bob 2]]"},
	{"the group first", "cluster,gene\nred,ann\nred,bob\n", "[[ann red] [bob red]]"},
	{"overlaps", "a\t1,3-beta complex\nb\t1,3-beta complex\na\tother one\n", "[[a 1,3-beta complex] [b 1,3-beta complex] [a other one]]"},
	{"groups with spaces between spaces", "1 Mr. Hi\n2 Mr. Hi\n3 Officer\n", "[[1 Mr. Hi] [2 Mr. Hi] [3 Officer]]"},
	{"an index", ",node,group\n0,ann,red\n1,bob,blue\n", "[[ann red] [bob blue]]"},
	{"R's named vector", "\"\",\"x\"\n\"ann\",1\n\"bob\",2\n", "[[ann 1] [bob 2]]"},
	{"Gephi's nodes", "Id,Label,timeset,modularity_class\n0,ann,,1\n1,bob,,2\n", "[[ann 1] [bob 2]]"},
	{"our apostrophes", "\ufeffnode,community\n'=1+1,0\n''-x,1\n't Hooft,1\n", "[[=1+1 0] ['-x 1] ['t Hooft 1]]"},
	{"titles, comments and gaps", "Houses\n# by year\nann,red\n#go,red\nbob,\n", "[[ann red] [#go red]]"},
	{"a header in a comment", "#node group\n1 red\n2 red\n", "[[1 red] [2 red]]"},
	{"a result", `{"names":["ann","bob"],"membership":[0,1]}`, "[[ann 0] [bob 1]]"},
	{
		"a saved run's names", `{"communityNames":["Red","Twin","Twin","2"],"result":{"names":["a","b","c","d"],"membership":[0,1,2,3]}}`,
		"[[a Red] [b 1] [c 2] [d 3]]",
	},
	{"a map", `{"ann":"red","bob":2}`, "[[ann red] [bob 2]]"},
	{"a line for each group", "1\t2\t3\n4\t5\t6\t7\n", "!a node and its group"},
	{"one column", "ann\nbob\n", "!one column"},
	{"a header only", "node,group\n", "!no known groups"},
}

// checkOutcome compares what came of a file with what a reading wants.
func checkOutcome(t *testing.T, r reading, got string, err error) {
	t.Helper()
	if says, refused := strings.CutPrefix(r.want, "!"); refused != (err != nil) || refused && !strings.Contains(err.Error(), says) || !refused && got != r.want {
		t.Errorf("%s: got %s, %v; want %s", r.what, got, err, r.want)
	}
}

func TestKnownGroups(t *testing.T) {
	for _, r := range groupCases {
		pairs, err := format.ReadGroups([]byte(r.text), "")
		checkOutcome(t, r, fmt.Sprint(pairs), err)
	}
}

func TestPublishedGroupsHaveAPairForEachLine(t *testing.T) {
	for _, name := range []string{"cyc2008.tsv", "karate.truth.tsv", "football.truth.tsv", "polbooks.truth.tsv", "dolphins.truth.tsv", "polblogs.truth.tsv"} {
		data := load(t, testkit.DataPath(t, "networks", name))
		pairs, err := format.ReadGroups(data, name)
		if want := strings.Count(string(data), "\n"); err != nil || len(pairs) != want {
			t.Errorf("%s: %d pairs, %v; want %d", name, len(pairs), err, want)
		}
	}
}

var attributeCases = []reading{
	{"a header", "name,age,club\nbob,9,go\nann,8,\n", `[{age [8 9 ]} {club [ go ]}] [Added "age", "club" to 2 of 3 nodes. Replaced 1 attribute of the same name.]`},
	{"nodes in a later column", "Haus;Kind\nrot;cat\nblau;eve\n", `[{club [a b c]} {Haus [  rot]}] [Added "Haus" to 1 of 3 nodes. Skipped 1 row naming no node of the network ("eve").]`},
	{"no header", "ann 1\nann 2\n", `[{club [a b c]} {column 2 [1  ]}] [Added "column 2" to 1 of 3 nodes. Skipped 1 row naming a node again ("ann").]`},
	{"other nodes", "id,age\n1,9\n", "!no column"},
}

func TestAttributeTables(t *testing.T) {
	g, known := testkit.Parse(t, "ann bob; bob cat"), []format.Attribute{{Name: "club", Values: []string{"a", "b", "c"}}}
	for _, r := range attributeCases {
		attributes, notes, err := format.ReadAttributes([]byte(r.text), "", g, known)
		checkOutcome(t, r, fmt.Sprint(attributes, notes), err)
	}
}
