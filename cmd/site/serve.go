package main

import (
	"cmp"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"
)

// serve serves dist/ from the disk, so a later build shows on reload.
func serve(*site) error {
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", cmp.Or(os.Getenv("PORT"), "8080")))
	if err != nil {
		return fmt.Errorf("%w; choose another port with PORT", err)
	}
	fmt.Printf("Larkspur is at http://%s/\n", listener.Addr())
	files := http.FileServer(http.Dir(distDir))
	server := http.Server{
		ReadHeaderTimeout: time.Minute,
		Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Cache-Control", "no-cache")
			w.Header().Set("Access-Control-Allow-Origin", "*") // so that a draft lesson on another port can embed it
			files.ServeHTTP(w, r)
		}),
	}
	return server.Serve(listener)
}
