using SignUps;

return args switch
{
    [] => await new Interview(Console.In, Console.Out).RunAsync(),
    [not ("-h" or "--help") and var path] => FileCheck.Run(path, Console.Out, Console.Error),
    _ => Usage(),
};

static int Usage()
{
    Console.Error.WriteLine("Give no argument to fill in a sign-up, or the path of one JSON file of sign-ups to check.");
    return 2;
}
