package objective

import "larkspur/engine/internal/wire"

// Carry writes or reads a network with its objective, so that a worker needs
// neither the graph nor its names.
func Carry(w *wire.Wire, n *Network) {
	wire.Array(w, &n.Offsets)
	wire.Array(w, &n.Targets)
	for _, values := range []*[]float64{&n.Weights, &n.Masses, &n.Extra, &n.ExtraScales} {
		wire.Array(w, values)
	}
	wire.Number(w, &n.Scale, &n.Volume, &n.Inside, &n.Constant, &n.Divisor)
	wire.Number(w, &n.Flow, &n.Signed, &n.Connected, &n.FoldsLeaves)
}
