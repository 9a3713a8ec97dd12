// SPDX-License-Identifier: MIT
// Runs a WebAssembly program that was built for WASI. It gets no access to files.
// usage: node run-wasm.js PROGRAM [ARGUMENT...]
const { readFileSync } = require("fs");
const { setFlagsFromString } = require("v8");
const { WASI } = require("wasi");

// Node 20 can crash in a fast call of WASI, if that sets off the garbage collector.
setFlagsFromString("--no-turbo-fast-api-calls");

const args = process.argv.slice(2);
const wasi = new WASI({ version: "preview1", args, env: process.env, returnOnExit: true });
const program = new WebAssembly.Module(readFileSync(args[0]));

process.exitCode = wasi.start(
    new WebAssembly.Instance(program, { wasi_snapshot_preview1: wasi.wasiImport }));
