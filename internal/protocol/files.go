package protocol

var fileOperations = operations{}
