// This program, and the Models and Site projects beside it, must compile and behave the same against every release.
// Add to them; never change what is there.
using System.Globalization;
using System.Text.Json.Nodes;
using FormGen;
using Models;

var order = new Order { Customer = " nobody ", Phone = "1", Lines = [new(1)], Extras = { ["ink"] = 1 }, Payment = new Card(null) };
var context = new RuleContext { Culture = CultureInfo.InvariantCulture, Messages = new(new Dictionary<string, string> { ["required"] = "{0}?" }) };
ValidationReport report = await OrderValidator.ValidateAsync(order, context, CancellationToken.None);
Show("errors", [.. report.Errors.Select(error => $"{error.Path}/{error.Code}/{error.Message}/{error.Arguments.Count}"), report.IsValid, report.ToDictionary().Count]);
Show("sync", AddressValidator.IsValid(new("Leeds")), AddressValidator.Validate(new("far too long"), new() { StopAtFirstError = true, Fields = ["City"] }).Errors[0].Arguments["max"]);
Show("normal", OrderValidator.Normalize(order).Customer, OrderValidator.Normalize(order).Phone is null);

FormSchema<Order> schema = OrderValidator.Schema;
FieldMetadata speed = schema.Fields[1];
Show("schema", schema.HasAsyncRules, speed.Name, speed.Label, speed.IsRequired, speed.Type.Name, speed.Options[1].Label, speed.Options[1].Value);

OrderFields.Address.City.Set(order, "York");
FieldAccessor<Order, int> quantity = OrderFields.Lines[0].Quantity;
Show("accessors", OrderFields.Address.City.Get(order), quantity.With(order, 2).Lines[0].Quantity, quantity.Path, OrderFields.Extras["ink"].Get(order),
    OrderFields.Payment.As.Card.Holder.Path, OrderFields.Address.AsField().Label);

using var form = new OrderFormState(null, new FormStateOptions { Culture = CultureInfo.InvariantCulture, TimeProvider = TimeProvider.System, ValidateOn = ValidationTriggers.Mount | ValidationTriggers.Change });
OrderFormState.OrderFieldSet fields = OrderFormState.FieldsOf(form);
var store = new MemoryDraftStore();
using DraftSession drafts = form.UseDrafts(store, "order", new DraftOptions { Lifetime = TimeSpan.FromDays(1) });
Show("steps", await form.Steps.NextAsync(), form.Steps.Index, form.Steps.Current.Title, form.Steps.Count);

FieldState<string?> customer = fields.Customer;
var changes = 0;
customer.Changed += (_, _) => Interlocked.Increment(ref changes);
customer.SetText("Ann ");
customer.Blur();
await customer.ValidateAsync();
Show("field", customer.Value, customer.Text, customer.IsTouched, customer.IsDirty, customer.IsActive, customer.IsRequired, customer.IsReadOnly, customer.IsValidating, customer.VisibleErrors.Count, changes > 0);

form.Bind([new("speed", "Express"), new("Phone", "12 34"), new("Lines[0].Quantity", "2")], new FormLimits { MaxRows = 9 });
fields.Lines.Add(new(4));
fields.Lines.Swap(0, 1);
fields.Extras.Add("ink", 1);
fields.Payment.Case = "card";
fields.Payment.As.Card!.Holder.Value = "Ann";
form.Update(model => model.Lines.Add(new(6)));
form.Field(OrderFields.Address.City).Value = "Hull";
Show("state", form.Values.Phone, fields.Phone.Text, form.Field<int>("Lines[0].Quantity").Value, fields.Lines.Count, fields.Address.AsField().IsDirty, form.IsValid, form.GetChanges().Count);
Show("patch", form.GetMergePatch()["address"]!.ToJsonString());

await drafts.FlushAsync();
using var later = new OrderFormState();
DraftResult restored = await later.UseDrafts(store, "order").RestoreAsync();
Show("draft", restored.Outcome, later.Values.Address.City, later.Values.Phone is null, (await later.SaveForLaterAsync((_, _) => Task.CompletedTask)).Succeeded);

SubmitResult rejected = await form.SubmitAsync((_, _) =>
{
    form.SetServerErrors(new Dictionary<string, string[]> { ["customer"] = ["No credit."] });
    return Task.CompletedTask;
});
SubmitResult<int> accepted = await form.SubmitAsync((values, _) => Task.FromResult(values.Lines.Count));
Show("submit", rejected.Status, rejected.Errors[0].Code, accepted.Succeeded, accepted.Value, form.SubmitCount, form.IsSubmitting);
form.Reset();

using var settings = new AddressFormState();
using AutoSaveSession saving = settings.UseAutoSave((FieldChange change, Address values, CancellationToken token) => Task.CompletedTask);
settings.Fields.City.Value = "Bath";
await saving.FlushAsync();
Show("autosave", saving.StatusOf(settings.Fields.City), settings.IsDirty, settings.InitialValues.City, form.IsDirty);

FormSchema<JsonObject> loaded = FormDefinition.Load(AddressValidator.Schema.ToJsonSchema().ToJsonString());
Show("loaded", new FormState<JsonObject>(loaded, new() { ["city"] = "far too long" }).Errors[0].Path);

static void Show(string name, params object?[] values) => Console.WriteLine($"{name}: {string.Join(", ", values)}");
