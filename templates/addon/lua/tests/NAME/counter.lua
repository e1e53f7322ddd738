-- A GLuaTest suite: https://github.com/CFC-Servers/GLuaTest
return {
	groupName = "Counter",

	beforeEach = function(state)
		state.counter = ents.Create("NAME_counter")
		state.counter:Spawn()
		state.player = player.CreateNextBot("Tester")
	end,

	afterEach = function(state)
		state.counter:Remove()
		state.player:Kick()
	end,

	cases = {
		{
			name = "counts each use",
			func = function(state)
				state.counter:Use(state.player)
				state.counter:Use(state.player)
				expect(state.counter:GetCount()).to.equal(2)
			end,
		},
	},
}
