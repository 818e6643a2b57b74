//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"larkspur/wasm/internal/typed"
)

// pool is the engine's view of the script's larkspurPool, which keeps the
// ports to the other workers.
type pool struct {
	script js.Value
	woken  chan struct{}
	wake   js.Func
	heard  bool // the last call of Receive had an arrival
}

func newPool(script js.Value) *pool {
	p := &pool{script: script, woken: make(chan struct{}, 1)}
	p.wake = js.FuncOf(func(js.Value, []js.Value) any {
		p.woken <- struct{}{}
		return nil
	})
	return p
}

func (p *pool) Cores() int { return p.script.Get("cores").Int() }

func (p *pool) Hire(workers int, setup []byte) {
	p.script.Call("start", workers, typed.ToJS("Uint8Array", setup))
}

func (p *pool) Room() int { return p.script.Call("room").Int() }

func (p *pool) Send(ticket int, job []byte) {
	p.script.Call("send", ticket, typed.ToJS("Uint8Array", job))
}

// Receive blocks even when it need not wait: a worker hears messages only
// while no goroutine runs. One such pause serves a whole series of arrivals.
func (p *pool) Receive(wait time.Duration) (ticket int, outcome []byte, arrived bool) {
	arrivals := p.script.Get("arrivals")
	if arrivals.Length() == 0 && (wait > 0 || !p.heard) {
		p.script.Call("listen", wait.Milliseconds(), p.wake)
		<-p.woken
	}
	if p.heard = arrivals.Length() > 0; !p.heard {
		return 0, nil, false
	}
	arrival := arrivals.Call("shift")
	return arrival.Get("ticket").Int(), typed.FromJS[byte](arrival.Get("outcome")), true
}
