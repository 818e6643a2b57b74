package format

import (
	"slices"
	"testing"
)

func TestEveryChoiceOfFormatHasItsReader(t *testing.T) {
	names := []string{"auto"}
	for _, r := range readers {
		names = append(names, r.name)
	}
	if choices := ChoiceOptions()[0].Choices; !slices.Equal(choices, names) {
		t.Errorf("the choices are %v, and the readers %v", choices, names)
	}
}
