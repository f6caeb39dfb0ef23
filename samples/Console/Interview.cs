using System.Globalization;
using System.Text.Json;
using FormGen;

namespace SignUps;

/// <summary>Asks for each field at the terminal. The form state decides what to ask and what is wrong; this only prints.</summary>
internal sealed class Interview(TextReader input, TextWriter output)
{
    public async Task<int> RunAsync()
    {
        using var form = new SignUpFormState();
        var fields = form.Fields;
        try
        {
            foreach (var field in (FieldState[])[fields.Name, fields.Email, fields.Plan, fields.Seats, fields.Language, fields.Address.City])
            {
                if (field.IsActive)
                {
                    Ask(field, ReadAnswer(field));
                }
            }

            while (fields.Phones.Count < 3 && Read("Phone number (blank to finish): ") is var number && !string.IsNullOrWhiteSpace(number))
            {
                fields.Phones.Add(new Phone());
                Ask(fields.Phones[^1].Number, number);
            }
        }
        catch (EndOfStreamException)
        {
            output.WriteLine();
            output.WriteLine("The input ended before the form was filled in, so nothing was submitted.");
            return 1;
        }

        var result = await form.SubmitAsync((values, _) => output.WriteLineAsync($"Submitted:{Environment.NewLine}{JsonSerializer.Serialize(values, SignUpJson.Default.SignUp)}"));
        return result.Succeeded ? 0 : 1;
    }

    private void Ask(FieldState field, string answer)
    {
        while (true)
        {
            field.SetText(answer);
            field.Blur();
            if (field.IsValid)
            {
                return;
            }

            foreach (var error in field.VisibleErrors)
            {
                output.WriteLine($"  ! {error.Message}");
            }

            answer = ReadAnswer(field);
        }
    }

    private string ReadAnswer(FieldState field)
    {
        var label = field.IsRequired ? field.Label : $"{field.Label} (optional)";
        var options = field.Options;
        if (options.Count == 0)
        {
            return Read($"{label}: ");
        }

        output.WriteLine(label);
        for (var i = 0; i < options.Count; i++)
        {
            output.WriteLine($"  {i + 1}) {options[i].Label}");
        }

        while (true)
        {
            var answer = Read($"Choose 1 to {options.Count}: ").Trim();
            var isNumber = int.TryParse(answer, CultureInfo.CurrentCulture, out var number);
            var chosen = isNumber ? options.ElementAtOrDefault(number - 1) : options.FirstOrDefault(option => option.Label.Equals(answer, StringComparison.OrdinalIgnoreCase));

            // A number is a place in the list. It must not reach the field, where it would be read as an enum's value.
            if (chosen is not null || !isNumber)
            {
                return chosen?.Value?.ToString() ?? answer;
            }

            output.WriteLine($"  ! There is no option {number}.");
        }
    }

    private string Read(string prompt)
    {
        output.Write(prompt);
        return input.ReadLine() ?? throw new EndOfStreamException();
    }
}
