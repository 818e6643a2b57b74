package protocol

var explainOperations = operations{}
