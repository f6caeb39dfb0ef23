using System.Collections;
using System.Text.Json;

namespace FormGen.Behavior.Tests.State.Property;

/// <summary>Does one random thing after another to a form, as a person, a program and a slow server might.</summary>
internal sealed class Player
{
    private readonly Random _random;
    private readonly RandomValues _values;
    private readonly Bench _bench = new();
    private readonly Pump _pump;

    public Player(int seed, Pump pump)
    {
        _random = new(seed);
        _values = new(_random);
        _pump = pump;
        SynchronizationContext.SetSynchronizationContext(pump);
        Loaded = Give(_values.Booking());
        Form = new(Loaded, _bench.Options);
    }

    public BookingFormState Form { get; }

    /// <summary>What the initial values were last set to.</summary>
    public Booking Loaded { get; private set; }

    /// <summary>Whether the async rules of loaded values have been started, which a load alone does not do.</summary>
    public bool HasAskedAll { get; private set; }

    /// <summary>Whether any submit has succeeded.</summary>
    public bool HasSubmitted { get; private set; }

    /// <summary>Each object that was handed to the form, with its JSON at that time.</summary>
    public List<(object Value, string Json)> Given { get; } = [];

    public FormStateOptions Options => _bench.Options;

    /// <summary>Each ends a save that is under way.</summary>
    public Queue<Action> OpenSaves { get; } = [];

    public List<string> Story { get; } = [];

    public IEnumerable<Question> OpenQuestions => _bench.Registry.Questions.Where(question => question.IsOpen);

    public void Play(Seen root)
    {
        var fields = root.All.Skip(1).Where(each => !each.IsComputed).ToList();
        var field = _values.Pick(fields);
        switch (_random.Next(100))
        {
            case < 22:
                Type(_values.Pick(fields.FindAll(each => each.IsSingleValue)));
                break;
            case < 36:
                Assign(_values.Pick(root.Children.Where(each => !each.IsComputed).ToList()));
                break;
            case < 46:
                Assign(field);
                break;
            case < 62:
                ChangeRows(_values.Pick(fields.FindAll(each => each.Field.Metadata.Item is not null)));
                break;
            case < 65:
                var name = _values.Pick(["card", "post", null]);
                Do($"case {name}", () => Form.Fields.Pay.Case = name);
                break;
            case < 69:
                Do($"blur {field.Field}", field.Field.Blur);
                break;
            case < 73:
                Do($"reset {field.Field}", field.Field.Reset);
                break;
            case < 82:
                Update(root);
                break;
            case < 84:
                var values = Give(_values.Booking());
                Do($"set values {Given[^1].Json}", () => Form.SetValues(values));
                break;
            case < 87:
                Load();
                break;
            case < 90:
                Do("wait", () => _bench.Wait(60));
                break;
            case < 95 when OpenQuestions.ToList() is { Count: > 0 } open:
                var question = _values.Pick(open);
                Do($"answer {question.Name}", question.Answer);
                break;
            default:
                Submit();
                break;
        }

        _pump.Drain();
    }

    /// <summary>Lets every debounce end and every question be answered.</summary>
    public void Settle()
    {
        _bench.Wait(1_000);
        while (OpenWork() is { } finish)
        {
            finish();
            _pump.Drain();
        }
    }

    /// <summary>Settles for as long as a task is unfinished.</summary>
    public T Await<T>(Task<T> task) => task.IsCompleted ? _pump.RunUntil(task) : _pump.RunUntil(task, Settle);

    private Action? OpenWork() => OpenQuestions.LastOrDefault() is { } question ? question.Answer : OpenSaves.TryDequeue(out var land) ? land : null;

    private void Submit()
    {
        Story.Add("submit");
        var submit = Form.SubmitAsync((_, _) => Task.CompletedTask);
        Assert.Equal(_pump.RunUntil(submit, Settle).Succeeded, Form.IsValid);
        HasAskedAll = true;
        HasSubmitted |= Form.IsValid;
    }

    private void Type(Seen seen)
    {
        var text = _random.Next(8) == 0 ? "?" : _values.Make(seen.Type)?.ToString() ?? "";
        Do($"type '{text}' in {seen.Field}", () => seen.Field.SetText(text));
    }

    private void Assign(Seen seen)
    {
        var value = Give(_values.Make(seen.Type));
        Do($"set {seen.Field} to {JsonSerializer.Serialize(value, seen.Type)}", () => Call(seen, "SetValue", value, null));
    }

    private void ChangeRows(Seen seen)
    {
        var count = seen.Children.Length;
        var item = Give(_values.Make(seen.Field.Metadata.Item!.Type));
        var (one, other, key) = (_random.Next(count), _random.Next(count), _values.Pick(RandomValues.Words));
        (string Name, object?[] Arguments) call = seen.Field.Metadata.Name == nameof(Booking.Rooms)
            ? (Form.Fields.Rooms.Keys.Contains(key) ? ("Remove", [key]) : ("Add", [key, item]))
            : (count == 0 ? 0 : _random.Next(9)) switch
            {
                0 => ("Add", [item]),
                1 => ("Insert", [one, item]),
                2 => ("Replace", [one, item]),
                3 or 4 => ("RemoveAt", [one]),
                5 or 6 => ("Move", [one, other]),
                7 => ("Swap", [one, other]),
                _ => ("Clear", []),
            };
        Do($"{seen.Field}.{call.Name}{JsonSerializer.Serialize(call.Arguments)}", () => Call(seen, call.Name, call.Arguments));
    }

    private void Update(Seen root)
    {
        var objects = root.All.Where(each => each is { IsSingleValue: false, Held: not (null or ValueType or IDictionary) }).ToList();
        Form.Update(model =>
        {
            for (var changes = _random.Next(4); changes > 0; changes--)
            {
                Change(_values.Pick(objects));
            }

            if (_random.Next(6) == 0)
            {
                Story.Add("update: share Home with Away");
                model.Away = model.Home;
            }
        });
    }

    private void Change(Seen seen)
    {
        if (seen.Held is IList { Count: > 0 } rows)
        {
            var (one, other) = (_random.Next(rows.Count), _random.Next(rows.Count));
            Do($"update: swap {one} and {other} of {seen.Field}", () => (rows[one], rows[other]) = (rows[other], rows[one]));
            if (!rows.IsFixedSize && _random.Next(2) == 0)
            {
                Do($"update: repeat or drop {one}", other == 0 ? () => rows.Add(rows[one]) : () => rows.RemoveAt(one));
            }
        }
        else if (seen.Held is not IList && seen.Held!.GetType().GetProperties().Where(each => each.CanWrite).ToList() is { Count: > 0 } writable)
        {
            var property = _values.Pick(writable);
            var value = _values.Make(property.PropertyType);
            Do($"update: {seen.Field}.{property.Name} to {JsonSerializer.Serialize(value)}", () => property.SetValue(seen.Held, value));
        }
    }

    private void Load()
    {
        HasAskedAll = false;
        var choice = _random.Next(3);
        if (choice == 0)
        {
            Do("reset", Form.Reset);
            return;
        }

        Loaded = Give(_values.Booking());
        Do($"reinitialize, keeping edits {choice == 1}, {Given[^1].Json}", () => Form.Reinitialize(Loaded, keepEdits: choice == 1));
    }

    private T Give<T>(T value)
    {
        if (value is not (null or string or ValueType))
        {
            Given.Add((value, JsonSerializer.Serialize<object>(value)));
        }

        return value;
    }

    private void Do(string what, Action action)
    {
        Story.Add(what);
        action();
    }

    private static void Call(Seen seen, string method, params object?[] arguments) => seen.Field.GetType().GetMethod(method)!.Invoke(seen.Field, arguments);
}
