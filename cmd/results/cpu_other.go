//go:build !unix

package main

import "time"

// cpuSeconds falls back on the clock, which counts too little where runs overlap.
func cpuSeconds() float64 { return float64(time.Now().UnixNano()) / 1e9 }
