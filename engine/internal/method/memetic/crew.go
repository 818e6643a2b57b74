package memetic

import (
	"encoding/binary"
	"errors"
	"time"
	"unsafe"

	"larkspur/engine/internal/method/leiden"
	"larkspur/engine/internal/search"
	"larkspur/internal/crew"
)

// crewHelpers are helpers that share no memory with the search. Their brief is
// the core, so they need neither the graph nor its names.
type crewHelpers struct{ crew search.Crew }

func hireCrew(c search.Crew, net *leiden.Network, members int) crewHelpers {
	brief := make([]byte, 0, 12*(len(net.Targets)+net.Nodes())+64)
	brief = put(put(brief, net.Offsets...), net.Targets...)
	brief = put(put(brief, net.Weights...), net.Degrees...)
	c.Hire(members, put(brief, net.Volume, net.Scale))
	return crewHelpers{c}
}

func (h crewHelpers) room() int { return h.crew.Room() }

func (h crewHelpers) send(ticket int, j *job) {
	message := put(nil, j.seed, uint64(j.newcomers), uint64(j.effort))
	for _, parent := range j.parents {
		message = put(message, parent.partition...)
	}
	h.crew.Send(ticket, message)
}

func (h crewHelpers) receive(wait time.Duration) (ticket int, child *individual, arrived bool) {
	ticket, outcome, arrived := h.crew.Receive(wait)
	r := &reader{rest: outcome}
	partition, cut, modularity := take[int32](r), take[uint64](r), take[float64](r)
	if len(modularity) != 1 {
		return ticket, nil, arrived
	}
	return ticket, &individual{partition, modularity[0], cut}, arrived
}

// dismiss has nothing to do: whoever lent the crew ends it with the run.
func (crewHelpers) dismiss() {}

// Enlist reads a brief and returns the member that does jobs on its network.
func Enlist(brief []byte) (crew.Member, error) {
	r := &reader{rest: brief}
	net := &leiden.Network{
		Offsets: take[int32](r), Targets: take[int32](r), Weights: take[float64](r), Degrees: take[float64](r),
	}
	scales := take[float64](r)
	if len(scales) != 2 {
		return nil, errors.New("the brief is cut off")
	}
	net.Volume, net.Scale = scales[0], scales[1]
	return newBreeder(net, leiden.NewOptimiser(net.Nodes(), 0)).serve, nil
}

func (b *breeder) serve(message []byte) ([]byte, error) {
	r := &reader{rest: message}
	head := take[uint64](r)
	if len(head) != 3 {
		return nil, errors.New("the job is cut off")
	}
	j := &job{seed: head[0], newcomers: int(head[1]), effort: int(head[2])}
	for len(r.rest) > 0 {
		parent := &individual{partition: take[int32](r)}
		if len(parent.partition) != b.net.Nodes() {
			return nil, errors.New("the job is for another graph")
		}
		j.parents = append(j.parents, parent)
	}
	child := b.breed(j, func() bool { return false }).child
	return put(put(put(nil, child.partition...), child.cut...), child.modularity), nil
}

// A message is a series of arrays, each after its length in bytes. Both ends
// are the same program, so the numbers go as they lie in memory.

type number interface{ int32 | uint64 | float64 }

func put[T number](message []byte, values ...T) []byte {
	data := bytesOf(values)
	return append(binary.LittleEndian.AppendUint32(message, uint32(len(data))), data...)
}

type reader struct{ rest []byte }

// take returns the next array, or nil from where the message is cut off.
func take[T number](r *reader) []T {
	if len(r.rest) < 4 || int(binary.LittleEndian.Uint32(r.rest)) > len(r.rest)-4 {
		r.rest = nil
		return nil
	}
	size := int(binary.LittleEndian.Uint32(r.rest))
	values := make([]T, size/int(unsafe.Sizeof(T(0))))
	copy(bytesOf(values), r.rest[4:])
	r.rest = r.rest[4+size:]
	return values
}

func bytesOf[T number](values []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(values))), len(values)*int(unsafe.Sizeof(T(0))))
}
