// Stands in for a Node module that a dependency names but never loads in a Worker. See wrangler.toml.
export {};
