package squeeze

// The settings, which are the same for every instance. A chance is in percent.

// The energy, in units of one missing skill of a plain half-day intervention.
const (
	// temperature is low: it lets the search drift, and the weights do the escaping.
	temperature = 0.11
	// wage is the energy of each technician at work, which keeps spare people in the pool.
	wage = 0.05
	// personDayEnergy is what outsourcing one person's day of work is worth.
	personDayEnergy = 0.2
	// breadthDiscount and lengthPremium are the exponents of an intervention's first weight.
	breadthDiscount = 0.5
	lengthPremium   = 0.5

	// Every weighingPeriod moves, each short intervention gains weightGrowth. What
	// it has gained shrinks by weightDecay every periodsADecay periods, on average.
	weighingPeriod = 1000
	weightGrowth   = 1.8
	weightDecay    = 0.98
	// No one growth suits all instances, so each attempt draws its own, up to growthSpread times more or less.
	growthSpread  = 3.0
	periodsADecay = 8
	// inheritedWeight is the part of its learnt weights that a rebuilt stage keeps.
	inheritedWeight = 0.5
	// The work of earlier stages weighs settledWeight times more. By guardChance an
	// attempt gives it guardedWeight instead, so that a hard-won stage stays solved.
	settledWeight = 2.0
	guardedWeight = 30.0
	guardChance   = 25

	// basePull is the energy of one stray: enough to stop idle drift, less than one missing skill.
	basePull               = 0.4
	pullGrowth             = 0.05
	pullDecay              = 0.9
	anchoredWeighingPeriod = 500
)

// The moves.
const (
	// The chances that a move starts from a short intervention, or one of the newest stage.
	shortFocus = 50
	freshFocus = 20

	// From a starting plan, the chance that it starts from a stray, and within that, that it sends the stray home.
	strayFocus  = 30
	goHomeFocus = 10

	// How often each kind of move is drawn, in parts.
	relocateShare  = 30
	hireShare      = 20
	branchShare    = 5
	regroupShare   = 3
	retimeShare    = 5
	outsourceShare = 5
	peopleShare    = 15

	// How many candidates one move looks at.
	teamsScanned    = 8
	idleScanned     = 24
	recruitsScanned = 24
	standInsScanned = 16

	// swapChance is that of taking work back from a team that has room without that.
	swapChance = 50
	// wholeTeamChance is that of moving all of a team's work along with one intervention.
	wholeTeamChance = 50
	// recruitChance is that of a short intervention looking for whom it lacks, rather than any stand-in.
	recruitChance = 75
	// laterWorkChance is that of outsourcing work that a later stage will plan.
	laterWorkChance = 25
	// releaseChance is that of letting a spare technician go rather than swapping them.
	releaseChance = 60
)

// Outsourcing.
const (
	// A skill's part in setting a deadline is its load over the heaviest, to scarcityPower.
	scarcityPower = 6.0
	// slack is how much longer work takes than it would if nobody were ever idle.
	slack        = 1.25
	bargainNoise = 0.35
	// forgoneShare is the part of a step's gain that it may take from later stages.
	forgoneShare = 0.6
)

// Descents.
const (
	// An attempt may go movesOfPatience for each intervention without progress, and longer after each failure.
	movesOfPatience     = 70
	patienceGrowth      = 1.4
	tradePatienceGrowth = 1.08
	gatherPatience      = 3000
	// A success within 1/quickSuccess of the patience doubles the step.
	quickSuccess = 2
	// retryChance is that of dropping a stuck attempt rather than carrying on with it.
	retryChance = 40
	// stageTradeChance is that of a stuck descent trying a trade, and slipChance that of a trade letting t3 and T slip.
	stageTradeChance = 30
	slipChance       = 60
	// closeAimChance is that of aiming at very nearly the starting plan's cost.
	closeAimChance = 25
	// originChance is that of an attempt setting out from the starting plan rather than the best.
	originChance = 50
)

// The race between orders.
const (
	// entryMargin is how far behind the best estimate an order may be and still enter.
	entryMargin = 0.1
	// An order drops out when it is behind by raceMargin over the root of a round's moves for each intervention.
	raceMargin      = 3.5
	lastRoundMargin = 0.01
	// Rounds grow from firstRound to longestRound moves for each intervention, but a run has room for fewestLongRounds.
	firstRound       = 200
	roundGrowth      = 3
	longestRound     = 30000
	fewestLongRounds = 5
	// lastRoundStretch is how far the last round may grow to use up the time.
	lastRoundStretch = 1.7
	// A stage's effort is in proportion to its finishing time, and to its weight to stakePower.
	stakePower     = 0.8
	meetingsAStage = 6
	// The part of a round that goes to trades: usually, after a fruitless round, and in the last.
	tradeShare      = 0.05
	stuckTradeShare = 0.4
	lastTradeShare  = 0.15
	// After a fruitless round, the chances of building a stage anew and of a new contender.
	rebuildChance  = 50
	newcomerChance = 60
)
