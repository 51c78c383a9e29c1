"""From a DXF drawing to a declaration that has its geometry, and a blank for all that a drawing cannot say."""
