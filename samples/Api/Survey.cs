namespace Api;

/// <summary>Stands in for a row of a table of forms.</summary>
internal static class Survey
{
    public const string Definition = """
        {
          "properties": {
            "order": { "title": "Order number", "type": "string", "pattern": "^[A-Z][0-9]+$", "x-transform": ["trim", "upperCase"] },
            "delivered": { "title": "Delivered on", "type": "string", "format": "date" },
            "stars": { "title": "Stars", "type": "integer", "minimum": 1, "maximum": 5 }
          },
          "required": ["order", "stars"],
          "if": { "properties": { "stars": { "const": 1 } }, "required": ["stars"] },
          "then": {
            "properties": { "faults": { "title": "Faults", "type": "array", "items": { "enum": ["late", "broken"] } } },
            "required": ["faults"]
          }
        }
        """;
}
