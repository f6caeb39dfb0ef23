namespace FormGen.Benchmarks;

/// <summary>The same rules as a careful person would write them by hand: no list until there is an error, and constant messages.</summary>
internal static class PlainIfs
{
    public static List<(string Path, string Message)>? Validate(Person model)
    {
        List<(string, string)>? errors = null;
        if (string.IsNullOrWhiteSpace(model.FirstName)) { Add(ref errors, "FirstName", "Required."); }
        else if (model.FirstName.Length is < 2 or > 40) { Add(ref errors, "FirstName", "2 to 40 characters."); }
        if (string.IsNullOrWhiteSpace(model.LastName)) { Add(ref errors, "LastName", "Required."); }
        else if (model.LastName.Length is < 2 or > 40) { Add(ref errors, "LastName", "2 to 40 characters."); }
        if (string.IsNullOrWhiteSpace(model.Email)) { Add(ref errors, "Email", "Required."); }
        else if (!IsEmail(model.Email)) { Add(ref errors, "Email", "Not an address."); }
        if (string.IsNullOrWhiteSpace(model.Password)) { Add(ref errors, "Password", "Required."); }
        else if (model.Password.Length < 10) { Add(ref errors, "Password", "At least 10 characters."); }
        if (model.Confirm != model.Password) { Add(ref errors, "Confirm", "Does not match."); }
        if (model.Age is < 18 or > 120) { Add(ref errors, "Age", "18 to 120."); }
        if (model.Seats is < 1 or > 100) { Add(ref errors, "Seats", "1 to 100."); }
        if (model.Height is not (>= 0.5 and <= 2.5)) { Add(ref errors, "Height", "0.5 to 2.5."); }
        if (string.IsNullOrWhiteSpace(model.City)) { Add(ref errors, "City", "Required."); }
        else if (model.City.Length > 60) { Add(ref errors, "City", "At most 60 characters."); }
        if (model.Postcode?.Length > 8) { Add(ref errors, "Postcode", "At most 8 characters."); }
        return errors;
    }

    public static List<(string Path, string Message)>? Validate(Order order)
    {
        if (order.Lines is not { } lines)
        {
            return [("Lines", "Required.")];
        }

        List<(string, string)>? errors = null;
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            if (string.IsNullOrWhiteSpace(line.Sku)) { Add(ref errors, i, "Sku", "Required."); }
            else if (line.Sku.Length > 20) { Add(ref errors, i, "Sku", "At most 20 characters."); }
            if (line.Quantity is < 1 or > 100) { Add(ref errors, i, "Quantity", "1 to 100."); }
            if (line.Price is not (>= 0.01 and <= 10_000)) { Add(ref errors, i, "Price", "0.01 to 10,000."); }
        }

        return errors;
    }

    private static void Add(ref List<(string, string)>? errors, string path, string message) => (errors ??= []).Add((path, message));

    private static void Add(ref List<(string, string)>? errors, int row, string name, string message) => Add(ref errors, $"Lines[{row}].{name}", message);

    private static bool IsEmail(string text)
    {
        var at = text.IndexOf('@');
        return at > 0 && at < text.Length - 1 && at == text.LastIndexOf('@') && !text.AsSpan().ContainsAny('\r', '\n');
    }
}
