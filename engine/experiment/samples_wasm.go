package experiment

import "larkspur/graph/sample"

// sampleData lacks the large samples, which the page fetches and supplies.
func sampleData(s sample.Sample) ([]byte, bool) { return sample.Data(s.Name) }
