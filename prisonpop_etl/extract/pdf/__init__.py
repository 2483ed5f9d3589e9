"""PDFs, as pages of the text and lines that a viewer would show."""
