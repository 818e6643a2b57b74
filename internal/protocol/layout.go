package protocol

var layoutOperations = operations{}

type layoutState struct{}
