package report

// The limits. All but the depth can be lifted.
const (
	MaxNodes = 1_000_000
	MaxEdges = 10_000_000
	MaxDepth = 200
	// MaxDefaults bounds the attributes with a default value, which every node or edge then has.
	MaxDefaults = 1000
	// MaxValues bounds nodes times attributes, which a small file can make vast.
	MaxValues = 20_000_000
	// Past either of these, in edges and in edges times attributes, a network is read without the attributes of its edges.
	MaxEdgesWithValues = 200_000
	MaxEdgeValues      = 2_000_000
)

// TooLarge refuses a file that is past a limit which can be lifted.
func TooLarge(cause string) *Error {
	return Refuse(0, "%s, which is the limit; in the terminal, --limits off lifts it", cause)
}

// TooDeep refuses nesting past MaxDepth.
func TooDeep(line int) *Error {
	return Refuse(line, "the nesting is more than %d deep, which is the limit", MaxDepth)
}
