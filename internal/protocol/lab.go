package protocol

var labOperations = operations{}

type labState struct{}
