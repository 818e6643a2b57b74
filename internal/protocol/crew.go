package protocol

import "larkspur/engine"

var crewOperations = operations{}

type crewState struct{}

// lendCrew gives a run that is about to start the workers that help this one.
func (*Session) lendCrew(*engine.Settings) {}
