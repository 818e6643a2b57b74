// Package memory fits budgets of memory to the device.
package memory

import "os"

// smallShare is the part of a desktop's budget that a phone gets. Its system
// ends a tab that takes too much, where a desktop's would refuse the allocation.
// web/src/runtime/device.js has the same figure, and tells the programs.
const smallShare = 8

// Budget returns the bytes that this device may use where a desktop may use so many.
func Budget(desktop int64) int64 {
	if os.Getenv("LARKSPUR_MEMORY") == "small" {
		return desktop / smallShare
	}
	return desktop
}
