/** E. coli 536 (NCBI NC_008253), where Debian's `bowtie-examples` puts it, unless one is named. */
export const GENOME =
  process.env.LYNDON_GENOME ?? "/usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz";
