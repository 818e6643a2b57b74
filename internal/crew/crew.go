// Package crew is the contract between a search and threads that share no
// memory with it, as the workers of a browser.
package crew

import "time"

// Crew does jobs for a search. Briefs, jobs and outcomes mean nothing to it.
type Crew interface {
	// Hire asks for members and returns at once. Each reads the brief before its
	// first job. They join when they are ready, and some may never.
	Hire(members int, brief []byte)
	// Room returns how many more jobs the members can take now.
	Room() int
	// Send hands a job to the member with the fewest, and returns at once.
	Send(ticket int, job []byte)
	// Receive returns the oldest outcome that has arrived, and waits for one at
	// most so long. The outcome is empty where the job's member was lost.
	Receive(wait time.Duration) (ticket int, outcome []byte, arrived bool)
}

// Member is the other end: a thread that has read the brief.
type Member func(job []byte) (outcome []byte, err error)
