package draft

import (
	"cmp"
	"slices"
	"strings"

	"larkspur/graph/format/internal/report"
	"larkspur/graph/format/internal/scan"
)

const mostLayers = 200

// Layer records a relation, layer or type of edge, which a choice may also call
// by other names, such as its number. It reports whether to add its edges.
func (d *Draft) Layer(name string, aliases ...string) (wanted bool) {
	name = scan.CleanName(name)
	if name != "" && len(d.layers.Names) < mostLayers && d.layers.find(name) < 0 {
		d.layers.add(name)
		d.Reading.Layers = d.layers.Names
	}
	chosen := d.Choices.Layer
	wanted = chosen == "" || strings.EqualFold(name, chosen) || slices.Contains(aliases, chosen)
	if wanted && chosen != "" && d.Reading.Used.Layer == "" {
		d.Reading.Used.Layer = cmp.Or(strings.Clone(name), chosen)
	}
	return wanted
}

// checkLayerChoice refuses a chosen layer that the file does not have.
func (d *Draft) checkLayerChoice() error {
	switch chosen := d.Choices.Layer; {
	case chosen == "" || d.Reading.Used.Layer != "":
		return nil
	case len(d.layers.Names) == 0:
		return report.Refuse(0, "there is no layer %s; the file has no layers, relations or types of edge", report.Quote(chosen))
	default:
		return report.Refuse(0, "there is no layer %s; the layers are %s", report.Quote(chosen), report.QuoteAll(d.layers.Names))
	}
}

func (d *Draft) noteLayers() {
	switch layers := d.layers.Names; {
	case d.Choices.Layer != "":
		d.Note("Only the layer %s is read, as chosen.", report.Quote(d.Reading.Used.Layer))
	case len(layers) > 1 && len(layers) < mostLayers:
		d.Note("The file's %d relations or types of edge are read as one network; choose a layer to read one of %s.", len(layers), report.QuoteAll(layers))
		d.Alternative("read only "+report.Quote(layers[0]), report.Choices{Layer: layers[0]})
	}
}
