package search

// Crew does jobs on threads that share no memory with the search.
type Crew interface {
	// Size returns the number of members.
	Size() int
	// Send hands a job to a member and returns at once.
	Send(member int, job []byte)
	// Receive waits for the outcome of the member's oldest job.
	Receive(member int) ([]byte, error)
}
