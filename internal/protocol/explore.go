package protocol

var exploreOperations = operations{}

type exploreState struct{}
