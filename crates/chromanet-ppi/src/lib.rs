//! Streaming readers for PSI-MI XML, MITAB, BioGRID and STRING.
