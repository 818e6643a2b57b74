package protocol

import (
	"errors"
	"fmt"

	"larkspur/engine"
	"larkspur/engine/lar"
	"larkspur/wasm/internal/message"
)

var explainOperations = operations{
	"individual": (*Session).individual,
	"decode":     (*Session).decodeGenome,
}

// individual returns the member of the population at a rank, from 0.
func (s *Session) individual(request Request) (Reply, error) {
	var body struct{ Rank int }
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	if s.run == nil {
		return Reply{}, errNoRun
	}
	individual, found := s.run.Individual(body.Rank)
	if !found {
		return Reply{}, fmt.Errorf("the population has no individual at rank %d", body.Rank)
	}
	return pictureReply(individual), nil
}

// decodeGenome returns the communities of a genome that a student has edited.
func (s *Session) decodeGenome(request Request) (Reply, error) {
	body := struct{ Resolution float64 }{1}
	if err := request.Decode(&body); err != nil {
		return Reply{}, err
	}
	if s.graph == nil {
		return Reply{}, errNoGraph
	}
	genome := lar.Genome(message.Array[int32](request, "genome"))
	if !genome.Safe(s.graph) {
		return Reply{}, errors.New("each gene must hold its node or one of that node's neighbours")
	}
	p := genome.Decode().Canonical()
	q := s.graph.Modularity(p, body.Resolution)
	return pictureReply(engine.Individual{Partition: p, Genome: genome, Modularity: q, Score: q}), nil
}

func pictureReply(in engine.Individual) Reply {
	arrays := Arrays{"membership": in.Partition}
	if in.Genome != nil {
		arrays["genome"] = in.Genome
	}
	return Reply{Body: map[string]any{"modularity": in.Modularity, "score": in.Score, "communities": in.Partition.Communities()}, Arrays: arrays}
}
