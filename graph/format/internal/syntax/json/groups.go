package json

import (
	"cmp"
	"strconv"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

// ReadGroups reads a result's names and membership, or a map from node to group.
// Communities that have names in a saved run go by those.
func ReadGroups(text string) (pairs [][2]string, err error) {
	values, err := parseJSON(text)
	if err != nil {
		return nil, err
	}
	root := values[0]
	titles := root.get("communityNames").scalars()
	if result := root.get("result"); result.isObject() {
		root = result
	}
	if names, membership := root.get("names").scalars(), root.get("membership").scalars(); len(names) > 0 && len(names) == len(membership) {
		named := namedCommunities(titles)
		for i, name := range names {
			pairs = append(pairs, [2]string{scan.CleanName(name), cmp.Or(named[membership[i]], membership[i])})
		}
		return pairs, nil
	}
	for key, value := range root.each {
		pair := append([]string{key}, value.scalar())
		if root.isArray() {
			pair = value.scalars()
		}
		if len(pair) != 2 || value.isObject() || root.isObject() && value.isArray() {
			return nil, report.Refuse(0, `the JSON has no known groups: it needs "names" and "membership", or a group for each node's name`)
		}
		pairs = append(pairs, [2]string{scan.CleanName(pair[0]), scan.CleanName(pair[1])})
	}
	return pairs, nil
}

// namedCommunities returns, by number, the names that cannot be taken for another community's.
func namedCommunities(titles []string) map[string]string {
	uses, named := map[string]int{}, map[string]string{}
	for _, title := range titles {
		uses[title]++
	}
	for community, title := range titles {
		if uses[title] == 1 && !scan.IsNumeric(title) {
			named[strconv.Itoa(community)] = title
		}
	}
	return named
}
