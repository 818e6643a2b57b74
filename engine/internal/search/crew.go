package search

import "larkspur/internal/crew"

// Crew does jobs on threads that share no memory with the search.
type Crew = crew.Crew
